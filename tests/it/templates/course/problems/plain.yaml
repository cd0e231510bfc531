kind: paper
pattern: plain
title: Test
session: May 2027
duration: 1 hour
date: 3 May
paper_code: X12
common_to: Production
regulation: Regulations 2021
instructions: [Write clearly.]
columns: [co, level]
outcomes: {CO1: Recall the terms., CO2: Design springs.}
versions: 2
sections:
  - {title: Part A, marks: 2, questions: [springs/rate, springs/index]}
  - {title: Part B, marks: 8, choice: either-or, questions: [springs/valve, springs/tie]}
