import pytest

from calculations.exercises.variants import GROUPS
from calculations.sheet import Paragraph
from calculations.sheet.prose import plain
from tests.support import example, run


def paragraphs(results):
    return [plain(block.text, "en") for block in results.sheets["exercise"].blocks if isinstance(block, Paragraph)]


def test_an_answer_follows_its_question_word_for_word():
    answer = "Степень сжатия выше: {ε} <b>16</b> & 100%.\r\n\r\n=И смесь беднее."
    assert paragraphs(run("exercise-10", {"answers.diesel": answer}))[-4:] == [
        "No answer has been written.",
        "Question 2. What makes a diesel engine the more efficient of the two?",
        "Степень сжатия выше: {ε} <b>16</b> & 100%.",
        "=И смесь беднее.",
    ]


@pytest.mark.parametrize(("problem", "count"), list(zip(GROUPS, (3, 1, 1, 1, 2), strict=True)))
def test_an_exercise_asks_only_its_own_questions(problem, count):
    assert sum(text.startswith("Question") for text in paragraphs(example(f"exercise-{problem}"))) == count


def test_the_conclusion_lists_the_questions_left_unanswered():
    def last_conclusion(answers):
        return plain(run("exercise-6", answers).sheets["exercise"].conclusions[-1], "en")

    assert last_conclusion({"answers.air_regime": "Freely."}) == "Questions left without an answer: 1, 3."
    complete = {f"answers.{name}": "So." for name in ("water_regime", "air_regime", "wall_temperature")}
    assert "Questions" not in last_conclusion(complete)
