{% test unique_rows(model, key) %}
    select
        {{ key | join(', ') }},
        count(*) as copies
    from {{ model }}
    group by {{ key | join(', ') }}
    having count(*) > 1
{% endtest %}
