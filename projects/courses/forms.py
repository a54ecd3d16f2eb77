from django import forms
from django.utils.translation import gettext_lazy as _

from projects.models import Course

# Typed on a Russian or Ukrainian keyboard, these look just like the code's Latin letters.
_LOOKALIKES = str.maketrans("АСЕНКМРТХУ", "ACEHKMPTXY")


class JoinForm(forms.Form):
    code = forms.CharField(label=_("Course code"), max_length=40, help_text=_("Your instructor gives it out."))

    def clean_code(self) -> Course:
        code = "".join(filter(str.isalnum, self.cleaned_data["code"])).upper().translate(_LOOKALIKES)
        course = Course.objects.filter(code=code).first()
        if course is None:
            raise forms.ValidationError(_("No course has this code. Check it with your instructor."))
        return course


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Course
        fields = ["title"]
