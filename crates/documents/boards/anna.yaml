# Anna University, since Regulations 2017.
kind: board
name: anna

sections:
  - {title: Part A, count: 10, marks: 2, from: {part: a}, every_unit: true, prefer_levels: [L1, L2]}
  - {title: Part B, count: 5, marks: 13, choice: either-or, from: {part: b}, every_unit: true, most_parts: 2}
  - {title: Part C, count: 1, marks: 15, choice: either-or, from: {part: b}, every_unit: false, most_parts: 2}
pairs_from_one_unit: true

heading:
  - right: register
  - {text: 'Question Paper Code: {{ paper_code }}', size: 14, bold: true, boxed: true}
  - space
  - {text: '{{ institution }}', size: 13, bold: true}
  - {text: '{{ examination }}', capitals: true}
  - '{{ semester }}'
  - '{{ programme }}'
  - {text: '{{ code_and_subject }}', bold: true, capitals: true}
  - (Common to {{ common_to }})
  - ({{ regulation }})
  - left: 'Time: {{ duration }}'
    centre: 'Date: {{ date }}'
    right: 'Maximum: {{ total }} marks'

section_marks: — ({{ arithmetic }} marks)
section_capitals: true
or: Or
table: {or: {text: OR, bold: true}}
