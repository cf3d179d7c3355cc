using SpringQms.Calculations;
using SpringQms.Quality.Lots;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Lots;

/// <summary>The boxes for one characteristic whose springs are counted as good or bad.</summary>
public sealed record AttributeRow(string Key, Text Name)
{
    /// <summary>The count that the form offers. Left alone, it says nothing until the bad springs are stated.</summary>
    public int? Proposed { get; init; }

    public int? Checked { get; set; }

    public int? Failed { get; set; }

    public string? Defect { get; set; }

    /// <summary>The gauge that a file names.</summary>
    public string? Gauge { get; set; }

    /// <summary>The permit whose limits the springs were held against.</summary>
    public string? Permit { get; set; }

    public string ProposedField => $"{Key}.proposed";

    public string GaugeField => $"{Key}.gauge";

    public static AttributeRow Of(AttributeCheck check) =>
        new(check.Characteristic, check.Name)
        {
            Checked = check.Checked,
            Failed = check.Failed,
            Defect = check.Defect,
        };

    public bool IsFilled(SentForm sent) =>
        Failed is not null || Defect is not null || (Checked is not null && Checked != sent.Read<int?>(ProposedField));

    public AttributeCheck Read(SentForm sent)
    {
        if (Failed > 0 && Defect is null)
        {
            sent.Faults.Missing($"{Key}.defect");
        }

        return new(Key, sent.Require(Checked, Key), sent.Require(Failed, Key), Defect) { Permit = Permit };
    }
}
