openapi: 3.0.3
paths:
  /notes:
    post:
      requestBody: &note
        content:
          application/json:
            schema:
              required: [id, text]
              properties:
                id: { type: integer, readOnly: true }
                text: { type: string }
      responses:
        201: *note
  /notes/{id}:
    get:
      responses:
        200: *note
