#!/bin/sh
# WeasyPrint needs the system's Pango. Install it where no password is needed; otherwise say how.
python=$1
has_pango() { "$python" -c 'import weasyprint' >/dev/null 2>&1; }
has_pango && exit 0

if command -v apt-get >/dev/null; then
    install='apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'
elif command -v dnf >/dev/null; then
    install='dnf install -y pango'
elif command -v pacman >/dev/null; then
    install='pacman -S --noconfirm pango'
elif command -v apk >/dev/null; then
    install='apk add pango harfbuzz-subset'
else
    install='brew install pango'
fi

case "$install" in
    brew*) as_root= ;;
    *) [ "$(id -u)" = 0 ] && as_root= || as_root=sudo ;;
esac
echo "Pango is missing; trying to install it."
${as_root:+$as_root -n} sh -c "$install" >/dev/null 2>&1
has_pango && exit 0
echo "PDF notes need Pango. Install it with this line, then run make again:" >&2
echo "    ${as_root:+$as_root }sh -c '$install'" >&2
exit 1
