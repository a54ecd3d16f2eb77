"""The questions that close each exercise, and the student's answers."""

from calculations.i18n import Text, _
from calculations.inputs import Inputs, String
from calculations.sheet import Sheet

LONGEST_ANSWER = 4000


def _question(problem: str, text: Text) -> String:
    return String(text, longest=LONGEST_ANSWER, multiline=True, when={"problem": problem})


class Answers(Inputs):
    water_regime = _question("6", _("Is the flow of water in your pipe laminar, transitional or turbulent?"))
    air_regime = _question("6", _("How does the air around the pipe move, and in what regime?"))
    wall_temperature = _question("6", _("What allows the outer surface to be taken at the water's temperature?"))
    # The guide asks only for charts here; the question is about what they show.
    arrangement = _question("7", _("Compare the two charts. Which arrangement needs less surface, and why?"))
    enthalpy = _question("8", _("What do more excess air and a higher temperature do to the exhaust enthalpy?"))
    blowdown = _question("9", _("What does continuous blowdown do to the consumption of actual and standard fuel?"))
    typical_efficiency = _question("10", _("What effective efficiency is usual for carburettor and diesel engines?"))
    diesel = _question("10", _("What makes a diesel engine the more efficient of the two?"))


def print_answers(sheet: Sheet, problem: str, answers: Answers) -> None:
    sheet.heading(_("Answers to the questions"))
    asked = [field for field in Answers.fields.values() if field.when["problem"] == problem]
    unanswered = []
    for number, field in enumerate(asked, 1):
        sheet.say(_("Question {number}. {question}", number=number, question=field.label))
        paragraphs = [line.strip() for line in getattr(answers, field.name).splitlines() if line.strip()]
        for paragraph in paragraphs:
            sheet.say(paragraph)
        if not paragraphs:
            sheet.say(_("No answer has been written."))
            unanswered.append(number)
    if unanswered:
        sheet.conclude(_("Questions left without an answer: {numbers}.", numbers=unanswered))
