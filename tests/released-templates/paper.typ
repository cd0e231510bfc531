{## A question paper. No answer is among its variables. ##}
{% set has_columns = columns.co or columns.level %}
{% set is_ruled = has_columns or pattern == "vtu" %}
{% set line_width = 25 if is_ruled else 33 %}
{% set name %}{{ title }}{% if version %} (Set {{ version }}){% endif %}{% endset %}
{% include "papers/page.typ" %}
#set page(footer: footer[{{ course.code }}][{{ paper_code }}{% if version %} Set {{ version }}{% endif %}])
{% if pattern in ["vtu", "msbte"] %}
#set page(header: context if here().page() > 1 { align(right, strong[{{ course.code }}]) })
{% endif %}
{% block style %}{% endblock %}

{% include "papers/front.typ" %}
{% for section in sections %}
{% include "papers/section.typ" %}
{% endfor %}

{% if pattern == "vtu" %}
#place(center, dy: 1.4em)[\* \* \* \* \*]
{% else %}
#place(center, dy: 1.8em, line(length: 30mm, stroke: 0.6pt))
{% endif %}
