{#
    Turns the parts of statement lines (a line has one part per registration area) from charges into
    centavos: the line is cut or rounded once, taxed once, and then shared among its parts.
    Terms and taxes are those in force on the day of the line's last call.
#}
{% macro settle_lines(parts) -%}
    with dated as (
        select
            *,
            max(last_call_date) over (partition by {{ line_key() }}) as line_date,
            cast(sum(billed_tenths) over (partition by {{ line_key() }}) as bigint) as line_tenths,
            cast(sum(net_e5) over (partition by {{ line_key() }}) as bigint) as line_e5
        from {{ parts }}
    ),

    agreed as (
        {{ with_terms('dated', ['round_amounts', 'price_by_line'], 'line_date') }}
    ),

    netted as (
        select
            agreed.*,
            taxes.creditor_eot is null as lacks_taxes,
            coalesce(taxes.pis_cofins_e5, 0) as pis_cofins_e5,
            coalesce({{ icms_e5('agreed', 'taxes') }}, 0) as icms_e5,
            case
                when agreed.price_by_line = 1 and not agreed.is_balance
                    then {{ line_cents('agreed.line_tenths', 'agreed.rate_e6', 'agreed.round_amounts') }}
                else {{ divide('agreed.line_e5', 1000, 'agreed.round_amounts') }}
            end as line_net
        from agreed
        left join {{ ref('stg_taxes') }} as taxes
            on agreed.creditor_eot = taxes.creditor_eot and {{ is_in_force('taxes', 'agreed.line_date') }}
    ),

    taxed as (
        select
            *,
            {{ tax_cents('line_net', 'pis_cofins_e5', 'pis_cofins_e5 + icms_e5') }} as line_pis_cofins,
            {{ tax_cents('line_net', 'icms_e5', 'pis_cofins_e5 + icms_e5') }} as line_icms,
            greatest(billed_tenths, 1) as weight
        from netted
    )

    select
        {{ line_key() }},
        direction,
        modality,
        charging_type,
        tariff_type,
        registration_area,
        line_date,
        lacks_taxes,
        pis_cofins_e5,
        icms_e5,
        calls,
        billed_tenths,
        {%- for amount in ['net', 'pis_cofins', 'icms'] %}
        {{ share_of('line_' ~ amount, 'weight', line_key(), 'registration_area nulls first') }}
            as {{ amount }}_cents{{ ',' if not loop.last }}
        {%- endfor %}
    from taxed
{%- endmacro %}


{#
    Every row of `rows`, with our `side` and who presents the statement (3.1.5): the creditor, except
    between SMC and STFC or SMC, where the debtor does, and between SMC and SMP, where a term decides.
#}
{% macro with_presenter(rows, day) -%}
    select
        presented.*,
        case
            when presented.is_creditor_ours and presented.is_debtor_ours then 'internal'
            when presented.is_creditor_ours then 'receivable'
            else 'payable'
        end as side,
        case when presented.is_presented_by_debtor then presented.is_debtor_ours else presented.is_creditor_ours end
            as is_presented_by_us
    from (
        select
            agreed.*,
            coalesce(creditor.is_own, false) as is_creditor_ours,
            coalesce(debtor.is_own, false) as is_debtor_ours,
            case
                when agreed.document != 'DETRAF' then false
                when concat(creditor.service, ' ', debtor.service) in ('SMC SMC', 'SMC STFC', 'STFC SMC') then true
                when concat(creditor.service, ' ', debtor.service) in ('SMC SMP', 'SMP SMC')
                    then agreed.debtor_presents = 1
                else false
            end as is_presented_by_debtor
        from ({{ with_terms(rows, ['debtor_presents'], day) }}) as agreed
        left join {{ ref('int_operators') }} as creditor on agreed.creditor_eot = creditor.eot
        left join {{ ref('int_operators') }} as debtor on agreed.debtor_eot = debtor.eot
    ) as presented
{%- endmacro %}


{# The charges of int_billing_days that meet `condition`, as the parts that settle_lines takes. #}
{% macro charge_parts_of_lines(condition) -%}
    select
        {{ line_key() | replace('is_balance', 'false as is_balance') }},
        direction,
        modality,
        charging_type,
        tariff_type,
        registration_area,
        max(call_date) as last_call_date,
        {{ total('calls') }} as calls,
        {{ total('billed_tenths') }} as billed_tenths,
        {{ total('net_e5') }} as net_e5
    from {{ ref('int_billing_days') }}
    where not is_balanced and {{ condition }}
    group by all
{%- endmacro %}
