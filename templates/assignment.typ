{## The sheets of an assignment: one for the whole class, or one for each student. ##}
{% set line_width = 39 + (page.width - 210) / 3.9 %}
{% set name = title %}
{% include "papers/page.typ" %}
{% block style %}{% endblock %}

{% for sheet in sheets %}

#set page(footer: footer(pages: () => counter(page).display())[{{ sheet.footer.left }}][{{ sheet.footer.right }}])
#pagebreak(weak: true)
#counter(page).update(1)
{% include "papers/heading.typ" %}
{% with student = sheet.student, total = sheet.total %}
{% include "papers/particulars.typ" %}
{% endwith %}
{% if instructions %}
#emph(list(indent: 0pt,
{% for line in instructions %}
  [{{ line }}],
{% endfor %}
))
{% endif %}
{% for problem in sheet.questions %}
{% include "papers/problem.typ" %}
{% endfor %}
{% endfor %}
