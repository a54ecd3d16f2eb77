from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from projects.models import Assignment, Review


class SubmitForm(forms.Form):
    def __init__(self, *args: Any, assignments: QuerySet[Assignment], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["assignment"] = forms.ModelChoiceField(assignments, label=_("Assignment"), empty_label=None)


class ReviewForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Review
        fields = ["verdict", "grade", "comment"]
        widgets = {"comment": forms.Textarea({"rows": 4})}

    def clean(self) -> None:
        super().clean()
        verdict = self.cleaned_data.get("verdict")
        if verdict == Review.Verdict.GRADED and not self.cleaned_data.get("grade"):
            self.add_error("grade", _("Enter the grade."))
        if verdict == Review.Verdict.RETURNED:
            self.cleaned_data["grade"] = ""
            if not self.cleaned_data.get("comment"):
                self.add_error("comment", _("Say what the student should change."))
