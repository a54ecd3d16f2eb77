from tests.pages import text_of


def test_a_student_joins_by_a_code_typed_loosely(signed_in, other_instructor, course):
    course.code = "ACE34KMP"
    course.save()
    assert "You have joined" in text_of(
        signed_in(other_instructor).post("/courses/", {"code": " асе 34-kmp"}, follow=True)
    )


def test_a_wrong_code_is_kept_and_explained(site):
    response = site.post("/courses/", {"code": "NOSUCH"})
    assert "No course has this code" in text_of(response)
    assert b'value="NOSUCH"' in response.content
