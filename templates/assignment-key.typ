{## The key of an assignment, or of one student's sheet. ##}
{% set compact = page.is_compact %}
{% set line_width = (page.width - 44) / 6.72 if compact else 38.5 + (page.width - 210) / 3.9 %}
{% set name = full_title %}
{% include "papers/page.typ" %}
{% include "papers/marking.typ" %}
{% if compact %}
{% include "papers/compact.typ" %}
{% endif %}
#set page(footer: footer[{{ footer.left }}][{{ footer.right }}])
{% block style %}{% endblock %}

#{{ "masthead" if compact else "" }}[
{% include "papers/heading.typ" %}
{% include "papers/particulars.typ" %}
]
{% if grid %}
#block(sticky: true, strong[{{ grid.title }}])
{{ grid.table | width(line_width + 2 if compact else 42) }}
{% endif %}
#pad(right: margin)[
{% for answered in questions %}
{% with question = answered.question, label = answered.label %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
]
