from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from projects.access import user_of
from projects.accounts.forms import ProfileForm, SignUpForm


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"


@login_not_required
def sign_up(request: HttpRequest) -> HttpResponse:
    form = SignUpForm(request.POST or None)
    if form.is_valid():
        login(request, form.save())
        return redirect("home")
    return render(request, "accounts/sign_up.html", {"form": form})


def account(request: HttpRequest) -> HttpResponse:
    user, changes_password = user_of(request), "old_password" in request.POST
    profile = ProfileForm(None if changes_password else request.POST or None, instance=user)
    password = PasswordChangeForm(user, request.POST if changes_password else None)
    password.fields["old_password"].widget.attrs.pop("autofocus", None)
    for form in (profile, password):
        if form.is_valid():
            form.save()
            update_session_auth_hash(request, user)
            messages.success(request, _("Saved."))
            return redirect("account")
    return render(request, "accounts/account.html", {"profile": profile, "password": password})
