# Anna University, Regulations 2008 and 2013.
kind: board
name: anna-16
extends: anna

sections:
  - {title: Part A, count: 10, marks: 2, from: {part: a}, every_unit: true, prefer_levels: [L1, L2]}
  - {title: Part B, count: 5, marks: 16, choice: either-or, from: {part: b}, every_unit: true, most_parts: 2}
