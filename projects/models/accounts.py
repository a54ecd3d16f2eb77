from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop


class User(AbstractUser):
    """A superuser is the installation's administrator."""

    full_name = models.CharField(_("Full name"), max_length=120, blank=True)
    # May create courses. Access to a course's work comes from that course alone.
    is_instructor = models.BooleanField(default=False)
    # For mail, which has no browser to ask.
    language = models.CharField(max_length=2, default="en")

    def __str__(self) -> str:
        return self.full_name or self.username

    @property
    def unread_notices(self) -> int:
        return self.notices.filter(read=False).count()


class Notice(models.Model):
    """Something that happened, stored without words, so that it reads in the user's language of the day."""

    TEXTS = {
        "submitted": gettext_noop("%(who)s submitted “%(what)s”."),
        "graded": gettext_noop("%(who)s graded “%(what)s”."),
        "returned": gettext_noop("%(who)s returned “%(what)s” for rework."),
        "commented": gettext_noop("%(who)s commented on “%(what)s”."),
        "assigned": gettext_noop("%(who)s set a new assignment: “%(what)s”."),
        "extended": gettext_noop("%(who)s gave you more time for “%(what)s”."),
        "reset": gettext_noop("%(who)s made a password-reset link for your account “%(what)s”."),
    }

    user = models.ForeignKey(User, models.CASCADE, related_name="notices")
    kind = models.CharField(max_length=20)
    who = models.CharField(max_length=150)
    what = models.CharField(max_length=200)
    url = models.CharField(max_length=200)
    read = models.BooleanField(default=False)
    awaits_mail = models.BooleanField(default=False, db_index=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return str(_(self.TEXTS[self.kind])) % {"who": self.who, "what": self.what}


class Miss(models.Model):
    """One wrong password or course code. `key` is a hash of who tried what."""

    key = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return self.key
