import uuid

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _


class Submission(models.Model):
    """A project as it was handed in. A worker fills in the results once; nothing changes them afterwards."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    project = models.ForeignKey("Project", models.PROTECT, related_name="submissions")
    assignment = models.ForeignKey("Assignment", models.PROTECT, related_name="submissions")
    number = models.PositiveSmallIntegerField()
    title = models.CharField(max_length=200)
    submitted_at = models.DateTimeField(auto_now_add=True)
    project_file = models.BinaryField()

    frozen_at = models.DateTimeField(null=True)
    engine_version = models.CharField(max_length=40, blank=True)
    # Plain data, worded in every language, so that showing it needs neither the engine nor the translations.
    summary = models.JSONField(default=dict)
    note_html = models.TextField(blank=True)
    pdf_job = models.ForeignKey("Job", models.PROTECT, null=True, related_name="submissions")

    class Meta:
        ordering = ["-submitted_at"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="one_submission_a_number")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("submission", args=[self.pk])


class Review(models.Model):
    """An instructor's decision on one submission. A later one replaces it, and both are kept."""

    class Verdict(models.TextChoices):
        GRADED = "graded", _("Graded")
        RETURNED = "returned", _("Returned for rework")

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="reviews")
    instructor = models.ForeignKey("User", models.PROTECT, related_name="reviews")
    verdict = models.CharField(max_length=10, choices=Verdict)
    grade = models.CharField(_("Grade"), max_length=20, blank=True)
    comment = models.TextField(_("Comment"), max_length=5000, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.grade or self.get_verdict_display()
