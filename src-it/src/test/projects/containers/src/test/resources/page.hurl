GET {{web}}/site/page.txt
HTTP 200
[Asserts]
body contains "from the container"
