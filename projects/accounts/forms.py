from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from projects.accounts.throttle import throttled
from projects.models import User

_NAME_HELP = _("As it should stand on the title page.")


class SignInForm(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        assert self.request is not None
        name, address = self.cleaned_data.get("username", ""), self.request.META.get("REMOTE_ADDR", "")
        # A whole hostel may share an address, and a stranger must not lock a student out with a few tries.
        with throttled({f"sign-in {name} at {address}": 10, f"sign-in {name}": 100, f"sign-in at {address}": 500}):
            return super().clean()

    def clean_username(self) -> str:
        """Phones capitalise the first letter; sign-up allows no two names that differ in case alone."""
        typed: str = self.cleaned_data["username"]
        alike = list(User.objects.filter(username__iexact=typed).values_list("username", flat=True))
        return alike[0] if len(alike) == 1 else typed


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
