# @Sql has run again, so the other file's pear is gone.
GET {{host}}/products
HTTP 200
[Asserts]
jsonpath "$" count == 1
