services:
  site:
    image: nginx:alpine
    volumes:
      - ./src/test/site:/usr/share/nginx/html/site:ro
