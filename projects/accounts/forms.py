from typing import Any

from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.utils.translation import gettext_lazy as _

from projects.models import User

_NAME_HELP = _("As it should stand on the title page.")


class SignUpForm(UserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["username", "full_name"]
        help_texts = {"username": _("Letters and digits, with no spaces."), "full_name": _NAME_HELP}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = _("At least 8 characters, and not a common password.")
        self.fields["password2"].help_text = ""


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["full_name", "email"]
        help_texts = {"full_name": _NAME_HELP, "email": _("Optional. Used only for notices from your courses.")}
