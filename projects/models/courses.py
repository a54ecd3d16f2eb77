import secrets
import uuid

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

# Read from a blackboard: no sign that looks like another.
_CODE_SIGNS = "ACDEFHJKLMNPRTUVWXY34679"


def new_code() -> str:
    return "".join(secrets.choice(_CODE_SIGNS) for _place in range(8))


class Course(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    title = models.CharField(_("Title"), max_length=200)
    code = models.CharField(max_length=8, unique=True, default=new_code)
    instructors = models.ManyToManyField("User", related_name="taught_courses")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])


class Enrollment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="enrollments")
    student = models.ForeignKey("User", models.CASCADE, related_name="enrollments")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "student"], name="one_enrollment_a_course")]

    def __str__(self) -> str:
        return str(self.student)


class Assignment(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(_("Title"), max_length=200)

    def __str__(self) -> str:
        return self.title
