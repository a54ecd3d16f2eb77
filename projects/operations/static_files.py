from typing import Any

from whitenoise.storage import CompressedManifestStaticFilesStorage


class HashedStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    def create_compressor(self, **options: Any) -> Any:
        # Brotli would add ten seconds to each start for the sake of the fonts.
        return super().create_compressor(use_brotli=False, **options)
