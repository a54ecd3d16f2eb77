"""Password-reset links that are handed over in person, with no mail server."""

from datetime import timedelta

from django.contrib.auth.tokens import default_token_generator
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from projects.access import user_of
from projects.accounts.notices import notify
from projects.models import User

_SALT = "password-reset"
_VALID_FOR = timedelta(days=1)


def may_reset(issuer: User, user: User) -> bool:
    """A link opens the whole account, so an instructor gets one only for an account that is theirs to teach alone."""
    if issuer.is_superuser:
        return issuer.is_active and not user.is_superuser
    if user.is_superuser or user.is_staff or user.is_instructor or user.taught_courses.exists():
        return False
    return user.enrollments.exists() and not user.enrollments.exclude(course__instructors=issuer).exists()


def link_page(request: HttpRequest, user: User, back: str) -> HttpResponse:
    issuer, link = user_of(request), ""
    if may_reset(issuer, user):
        token = signing.dumps([user.pk, issuer.pk, default_token_generator.make_token(user)], salt=_SALT)
        link = request.build_absolute_uri(reverse("password_reset", args=[token]))
        notify([user], "reset", issuer, user.username, reverse("account"))
    return render(request, "accounts/reset_link.html", {"holder": user, "link": link, "back": back})


def holder_of(token: str) -> User | None:
    """None once the link is used or old, or the account has gained rights since."""
    try:
        user_id, issuer_id, once = signing.loads(token, salt=_SALT, max_age=_VALID_FOR)
        user, issuer = User.objects.get(pk=user_id), User.objects.get(pk=issuer_id)
    except (signing.BadSignature, User.DoesNotExist):
        return None
    return user if default_token_generator.check_token(user, once) and may_reset(issuer, user) else None
