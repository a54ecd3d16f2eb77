import re

import pytest

from calculations.sheet.quantity import Symbol
from config.translations import LANGUAGES, merged, po_path, read, used_messages

USED = used_messages()
every_catalogue = pytest.mark.parametrize(
    ("package", "area", "language"), [(*place, language) for place in USED for language in LANGUAGES]
)


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def placeholders(text):
    return set(re.findall(r"\{(\w+)(?::\w+)?\}|%\((\w+)\)", text))


@every_catalogue
def test_every_message_has_a_sound_translation(package, area, language):
    catalogue, whole = read(po_path(package, language, area)), merged(package, language)
    used = [message for message in USED[package, area] if message.id]
    assert len(catalogue) == len(used), "run `make messages`"
    for message in used:
        english, translated = forms(message.id)[-1], catalogue.get(message.id, message.context)
        assert translated is not None, english
        assert not translated.fuzzy, english
        assert translated.string == whole.get(message.id, message.context).string, "two areas disagree"
        for text in forms(translated.string):
            assert text, english
            assert placeholders(text) == placeholders(english), english
            assert (" | " in text) == (" | " in english), english
            if " | " in text:
                assert Symbol.parse(text.partition(" | ")[0]).base
