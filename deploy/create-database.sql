-- Runs once, on an empty volume. The password goes to a plain owner, and the superuser is left only the container's own connections.
\getenv password POSTGRES_PASSWORD
create role springqms login createdb password :'password';
create database springqms owner springqms encoding 'UTF8';
alter role postgres password null;
