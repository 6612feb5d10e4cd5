# Notes need a token.
GET {{host}}/notes/1
HTTP 401
[Asserts]
jsonpath "$.error" == "sign in first"

# A wrong password gives none.
POST {{host}}/login
{"password": "a guess"}
HTTP 401
[Asserts]
jsonpath "$.token" not exists
