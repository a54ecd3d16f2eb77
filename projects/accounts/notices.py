"""Tells users what happened: in the app, and by mail where mail is set up."""

import logging
from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.utils import timezone, translation

from projects.models import Notice, User

logger = logging.getLogger(__name__)
_MAILS_A_PASS = 20
_MAIL_TRIED_FOR = timedelta(hours=12)


def notice(user: User, kind: str, who: User, what: str, url: str) -> Notice:
    awaits_mail = bool(settings.MAIL_ENABLED and user.email)
    return Notice(user=user, kind=kind, who=str(who), what=what, url=url, awaits_mail=awaits_mail)


def notify(users: Iterable[User], kind: str, who: User, what: str, url: str) -> None:
    Notice.objects.bulk_create(notice(user, kind, who, what, url) for user in users if user != who)


def mail_notices() -> None:
    """Called by the sweep, so that no page waits for the mail server."""
    waiting = Notice.objects.filter(awaits_mail=True)
    waiting.filter(created_at__lt=timezone.now() - _MAIL_TRIED_FOR).update(awaits_mail=False)
    for one in waiting.select_related("user")[:_MAILS_A_PASS]:
        with translation.override(one.user.language):
            text = " ".join(str(one).split())
        try:
            send_mail(text, f"{text}\n\n{settings.SITE_URL}{one.url}\n", None, [one.user.email])
        except (OSError, ValueError) as error:
            logger.warning("notice=%s not mailed: %s", one.pk, error)
            # A refused address must not hold up the others; an unreachable server is tried again.
            if not isinstance(error, ValueError) and not hasattr(error, "recipients"):
                return
        waiting.filter(pk=one.pk).update(awaits_mail=False)
