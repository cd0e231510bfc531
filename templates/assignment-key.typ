{## The key of an assignment, or of one student's sheet. ##}
{% set line_width = 38.5 %}
{% set name = full_title %}
{% include "papers/page.typ" %}
{% include "papers/marking.typ" %}
#set page(footer: footer[{{ footer.left }}][{{ footer.right }}])
{% block style %}{% endblock %}

{% include "papers/heading.typ" %}
{% include "papers/particulars.typ" %}
#pad(right: margin)[
{% for answered in questions %}
{% with question = answered.question, label = answered.label %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
]
