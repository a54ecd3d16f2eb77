"""One settings file, driven by the environment."""

from pathlib import Path

import environ
from django.utils.functional import lazy
from platformdirs import user_data_path

from config.secret import stored_secret

env = environ.Env()
ROOT = Path(__file__).resolve().parent.parent
# A wheel carries the templates and static files inside the app.
IN_CHECKOUT = (ROOT / "manage.py").exists()
DATA_DIR = Path(env.str("BOILERHOUSE_DATA", "") or (ROOT / "data" if IN_CHECKOUT else user_data_path("boilerhouse")))

DEBUG = env.bool("DEBUG", False)
# Lazy, so that `boilerhouse calculate` writes nothing.
SECRET_KEY = env.str("SECRET_KEY", "") or lazy(stored_secret, str)(DATA_DIR)
ALLOWED_HOSTS = env.list("ALLOWED_HOSTS", default=["127.0.0.1", "localhost"])

INSTALLED_APPS = [
    "projects",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ROOT / "templates"] if IN_CHECKOUT else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [ROOT / "static"] if IN_CHECKOUT else []
WHITENOISE_USE_FINDERS = True

if env.str("DATABASE_URL", ""):
    DATABASES = {"default": env.db_url("DATABASE_URL") | {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "boilerhouse.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # The web server and the workers write at once: wait for the lock instead of failing in mid-transaction.
    DATABASES["default"]["OPTIONS"] = {
        "timeout": 30,
        "transaction_mode": "IMMEDIATE",
        "init_command": "PRAGMA journal_mode=WAL",
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LANGUAGE_CODE = "en"
LANGUAGES = [("ru", "Русский"), ("uk", "Українська"), ("en", "English")]
TIME_ZONE = env.str("TIME_ZONE", "UTC")
