"""Work done by Celery workers. The database is the truth about it; the broker only wakes them."""
