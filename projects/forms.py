"""Form fields that several pages share."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.inputs.numbers import number_text, parse_number
from projects.rendering import language


class TypedNumberField(forms.FloatField):
    """A number as people type it: `1,5`, `1 500,5`, `−25`."""

    widget = forms.TextInput
    default_error_messages = {"invalid": _("Enter a number, such as 1.5 or 1,5, with no unit.")}

    def to_python(self, value: Any) -> Any:
        if value is None or not str(value).strip():
            return None
        number = parse_number(value)
        if number is None:
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid")
        return number

    def prepare_value(self, value: Any) -> Any:
        return number_text(value, language()) if isinstance(value, int | float) else value


class MomentField(forms.DateTimeField):
    """A date and time in the current time zone, within years that every database and zone can hold."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value is not None and not 2000 <= value.year <= 2200:
            raise forms.ValidationError(_("Enter a date between the years 2000 and 2200."))
