{#
    One tier of Annex 3: pairs free CDRs that agree on `keys` and are within the tolerances, one to one,
    nearest first, until no two fit.

    Pairs within a few seconds are settled in a pass of their own. That changes no result, since they would be
    taken first anyway, and it keeps a busy number from having thousands of candidates for each call.
#}
{% macro match_tier(tier, keys) -%}
    with recursive near_free as (
        {{ unpaired(ref('int_match_pool'), tiers_before(tier)) }}
    ),

    {{ nearest_first('near', keys, 6) }},

    far_free as (
        {{ unpaired('near_free', ['near_pairs']) }}
    ),

    {{ nearest_first('far', keys, none) }}

    select ours_id, theirs_id, {{ tier }} as tier, match_id from near_pairs
    union all
    select ours_id, theirs_id, {{ tier }} as tier, match_id from far_pairs
{%- endmacro %}


{# The rows of `cdrs` that none of the relations `pairs` has paired. #}
{% macro unpaired(cdrs, pairs) -%}
    select cdrs.*
    from {{ cdrs }} as cdrs
    {%- if pairs %}
    anti join (
        {%- for relation in pairs %}
        {{ 'union all' if not loop.first }}
        select match_id, ours_id as call_id from {{ relation }}
        union all
        select match_id, theirs_id as call_id from {{ relation }}
        {%- endfor %}
    ) as paired on cdrs.call_id = paired.call_id and cdrs.match_id = paired.match_id
    {%- endif %}
    where {{ is_stale('cdrs.match_id') }}
{%- endmacro %}


{% macro tiers_before(tier) -%}
    {%- set relations = [] -%}
    {%- for earlier in range(1, tier) %}{% do relations.append(ref('int_match_tier_' ~ earlier)) %}{% endfor -%}
    {{ return(relations) }}
{%- endmacro %}


{#
    The CTEs that turn `<pass>_free` into `<pass>_pairs`. In each round a candidate that is the best of both
    its CDRs becomes a pair, and their other candidates drop out. Ties go by content, never by line order;
    the scramble keeps a dialler's evenly spaced ties from being settled one per round.
#}
{% macro nearest_first(pass, keys, radius) -%}
    {{ pass }}_rounds (match_id, ours_id, theirs_id, preference, is_pair) as (
        select
            ours.match_id,
            ours.call_id as ours_id,
            theirs.call_id as theirs_id,
            row_number() over (
                partition by ours.match_id, ours.{{ keys | last }}
                order by
                    {{ match_distance() }},
                    (ours.starts * 48271 + theirs.starts * 16807) % 101
                    {%- for side in ['ours', 'theirs'] %},
                    {{ side }}.starts, {{ side }}.seconds, {{ side }}.a_key, {{ side }}.b_key, {{ side }}.poi, {{ side }}.digest
                    {%- endfor %},
                    ours.call_id,
                    theirs.call_id
            ) as preference,
            false as is_pair
        from {{ candidates(pass ~ '_free', keys, radius) }}
        union all
        select match_id, ours_id, theirs_id, preference, is_best as is_pair
        from (
            select
                *,
                bool_or(is_best) over (partition by match_id, ours_id)
                or bool_or(is_best) over (partition by match_id, theirs_id) as is_settled
            from (
                select
                    *,
                    preference = min(preference) over (partition by match_id, ours_id)
                    and preference = min(preference) over (partition by match_id, theirs_id) as is_best
                from {{ pass }}_rounds
                where not is_pair
            ) as ranked
        ) as judged
        where is_best or not is_settled
    ),

    {{ pass }}_pairs as (
        select match_id, ours_id, theirs_id from {{ pass }}_rounds where is_pair
    )
{%- endmacro %}


{# How far two CDRs are from being the same call, once the clock offset is taken out. #}
{% macro match_distance() -%}
    abs(theirs.starts - ours.starts - ours.clock_offset) + abs(theirs.seconds - ours.seconds)
{%- endmacro %}


{#
    A join of `ours` and `theirs` from `cdrs`, within the tolerances and within `radius` if there is one.
    It is on equal buckets twice as wide as the reach, so that each of ours looks in at most two.
#}
{% macro candidates(cdrs, keys, radius) -%}
    {%- set reach = radius or 'start_tolerance' -%}
    {%- set centre = 'starts + clock_offset' if radius else 'starts' -%}
    {%- set width = '2 * ' ~ reach ~ ' + 1' -%}
    {%- set length_width = '2 * duration_tolerance + 1' -%}
    (
        select
            *,
            {{ each_integer(int_div('seconds - duration_tolerance', length_width), int_div('seconds + duration_tolerance', length_width)) }}
                as length_bucket
        from (
            select *, {{ each_integer(int_div(centre ~ ' - ' ~ reach, width), int_div(centre ~ ' + ' ~ reach, width)) }} as bucket
            from {{ cdrs }}
            where is_ours
        ) as by_time
    ) as ours
    inner join (
        select *, {{ int_div('starts', width) }} as bucket, {{ int_div('seconds', length_width) }} as length_bucket
        from {{ cdrs }}
        where not is_ours
    ) as theirs
        on
            {%- for column in ['match_id', 'bucket', 'length_bucket'] + keys %}
            ours.{{ column }} = theirs.{{ column }} and
            {%- endfor %}
            abs(theirs.starts - ours.starts) <= ours.start_tolerance
            and abs(theirs.seconds - ours.seconds) <= ours.duration_tolerance
            {%- if radius %}
            and {{ match_distance() }} <= {{ radius }}
            {%- endif %}
{%- endmacro %}
