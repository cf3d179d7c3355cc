namespace SpringQms.Quality.Webhooks;

/// <summary>What the sending keeps outside the events. Removing a webhook deletes its rows.</summary>
internal static class WebhookTables
{
    /// <summary>
    /// A row for each webhook in use: its secrets, and the last change that has had its first attempt.
    /// </summary>
    public const string Receivers = "springqms_webhook_receivers";

    /// <summary>A row for each change that a receiver has not accepted. One that is given up has no due time.</summary>
    public const string Failures = "springqms_webhook_failures";

    public static PlainTable Table { get; } =
        new(
            Receivers,
            $"""
            create table {Receivers} (
                webhook text primary key, secret text not null, basic_credentials text, tried_up_to bigint not null,
                is_gone boolean not null default false, quiet_until timestamptz not null default '-infinity');
            create table {Failures} (
                webhook text references {Receivers} on delete cascade, sequence bigint, attempts integer not null,
                tried_at timestamptz not null, due_at timestamptz, cause_en text not null, cause_ru text not null,
                primary key (webhook, sequence));
            """
        );
}
