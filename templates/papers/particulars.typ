{## Whose sheet it is, when it is due and what it carries. ##}
{% set listed = sheet.particulars if sheet else particulars %}
{% if listed %}
#ruled((
{% for each in listed %}
  [{{ each.label }}: {% if each.is_of_student %}#strong[{{ each.value }}]{% else %}{{ each.value }}{% endif %}],
{% endfor %}
).map(box).join(h(1fr) + [ ]))
{% endif %}
