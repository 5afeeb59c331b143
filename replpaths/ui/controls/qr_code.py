"""A link as a QR code, made here: the link goes to no other service."""

import segno


def qr_code(link: object) -> dict[str, str | None] | None:
    """The link, and the address of its picture. That is None if no QR code can hold so much."""
    if not isinstance(link, str):
        return None
    try:
        return {"link": link, "image": segno.make_qr(link, error="L").png_data_uri(scale=4)}
    except segno.DataOverflowError:
        return {"link": link, "image": None}
