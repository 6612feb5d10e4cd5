drop table if exists product;
create table product (name varchar(40));
insert into product values ('apple');
