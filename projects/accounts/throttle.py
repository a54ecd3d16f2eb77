"""Slows down the guessing of passwords and course codes. Counts are in the database, so they survive Redis."""

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from projects.models import Miss

_MINUTES = 15


@contextmanager
def throttled(limits: Mapping[str, int]) -> Iterator[None]:
    """Around a check that raises `ValidationError` for a wrong guess. `limits` gives the misses allowed by key."""
    since = timezone.now() - timedelta(minutes=_MINUTES)
    Miss.objects.filter(at__lt=since).delete()
    hashed = {hashlib.sha256(key.encode(errors="replace")).hexdigest(): most for key, most in limits.items()}
    # Counted before the check, so that guesses sent side by side cannot all slip under the limit.
    mine = Miss.objects.filter(pk__in=[Miss.objects.create(key=key).pk for key in hashed])
    if any(Miss.objects.filter(key=key).count() > most for key, most in hashed.items()):
        mine.delete()
        raise ValidationError(_("Too many wrong attempts. Try again in %(minutes)s minutes.") % {"minutes": _MINUTES})
    yield
    mine.delete()
