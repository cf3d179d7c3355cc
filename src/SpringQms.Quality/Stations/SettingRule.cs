using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Stations;

/// <summary>
/// An operator confirms a tool, and the number of loadings that a press is set to. Every other setting is measured,
/// and nobody fills a measured value in for them. That includes the coils, whose fraction is read off a spring.
/// </summary>
public static class SettingRule
{
    private static readonly string[] Confirmed = ["mandrelDiameter", "smallMandrelDiameter", "cycles"];

    /// <summary>The value that the operator only confirms; null for a setting that is measured.</summary>
    public static double? ValueToConfirm(this RouteSetting setting)
    {
        var onlyAllowed = setting.Lower == setting.Upper ? setting.Lower : null;
        if (Confirmed.Contains(setting.Key))
        {
            return setting.Nominal ?? onlyAllowed;
        }

        // A setting of the plant's own that allows one value only is a choice, such as the number of a program.
        return RouteSetting.UsualKeys.Contains(setting.Key) ? null : onlyAllowed;
    }
}
