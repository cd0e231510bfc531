{## A question paper. No answer is among its variables. ##}
{## `has_columns`, `is_ruled` and `name` are for a course's own copies of the files that this includes. ##}
{% set has_columns, is_ruled, name = table.column_heads | length > 0, table.is_ruled, title_and_set %}
{% set line_width = (25 if is_ruled else 33) + (page.width - 210) / 3.9 %}
{% set page_number %}
{% for piece in footer.centre %}{% if piece.kind == "page" %}#counter(page).display("1");{% elif piece.kind == "pages" %}#counter(page).final().first();{% else %}{{ piece.text }}{% endif %}{% endfor %}
{% endset %}
{% include "papers/page.typ" %}
#set page(footer: footer{% if not footer.is_centre_usual %}(pages: () => [{{ page_number }}]){% endif %}[{{ footer.left }}][{{ footer.right }}])
{% if page_head %}
#set page(header: context if here().page() > 1 { align(right, strong[{{ page_head }}]) })
{% endif %}
{% block style %}{% endblock %}

{% include "papers/front.typ" %}
{% for section in sections %}
{% include "papers/section.typ" %}
{% endfor %}

{% if ending %}
#place(center, dy: 1.4em)[{{ ending }}]
{% else %}
#place(center, dy: 1.8em, line(length: 30mm, stroke: 0.6pt))
{% endif %}
