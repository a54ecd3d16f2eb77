from projects.models.accounts import User
from projects.models.courses import Assignment, Course, Enrollment
from projects.models.jobs import Job, Output, Result
from projects.models.projects import NOTE, Draft, Drawing, Project
from projects.models.submissions import Review, Submission

__all__ = [
    "NOTE",
    "Assignment",
    "Course",
    "Draft",
    "Drawing",
    "Enrollment",
    "Job",
    "Output",
    "Project",
    "Result",
    "Review",
    "Submission",
    "User",
]
