GET {{host}}/health
HTTP 200

GET {{host}}/health
HTTP 200
