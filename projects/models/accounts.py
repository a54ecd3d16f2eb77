from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _


class User(AbstractUser):
    full_name = models.CharField(_("Full name"), max_length=120, blank=True)
    # May create courses. Access to a course's work comes from that course alone.
    is_instructor = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.full_name or self.username
