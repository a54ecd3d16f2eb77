import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()

from projects.operations.processes import WEB, warm_up  # noqa: E402  Needs Django to be set up.

warm_up(WEB)
