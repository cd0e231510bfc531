kind: table
name: reboring-allowances
title: the table of allowances for reboring
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 32
columns: {bore: mm, allowance: mm}
rows:
  - [75, 1.5]
  - [100, 2.4]
  - [150, 4.0]
  - [200, 6.3]
  - [250, 8.0]
  - [300, 9.5]
  - [350, 11.0]
  - [400, 12.5]
  - [500, 12.5]
