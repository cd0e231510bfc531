{## The key of an assignment, or of one student's sheet. ##}
{% set line_width = 38.5 %}
{% set name %}Key to {{ title }}{% endset %}
{% include "papers/page.typ" %}
{% include "papers/marking.typ" %}
#set page(footer: footer[{{ course.code }}][Key{% if student %}, {{ student.register }}{% endif %}])
{% block style %}{% endblock %}

{% include "papers/heading.typ" %}
{% include "papers/particulars.typ" %}
#pad(right: margin)[
{% for answered in questions %}
{% with question = answered.question, label = "Q" ~ answered.reference %}
{% include "papers/marked.typ" %}
{% endwith %}
{% endfor %}
]
