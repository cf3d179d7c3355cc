namespace SpringQms.Calculations.Drawings;

/// <summary>Of a range, it takes the end that is worse for the spring.</summary>
internal static class DutyReader
{
    private const double MostStaticCycles = 1e4;

    public static DutyValues Read(Duty? duty, FieldReader fields, UnitSystem units)
    {
        if (duty?.Cycles is { } cycles and not (>= 1 and <= 1e12))
        {
            fields.Faults.Add(InputCodes.OutOfRange, fields.PathOf("cycles"), Translate("must lie between 1 and 10¹²"));
        }

        var isFrequent = duty?.Cycles > MostStaticCycles;
        if (duty?.Loading == Loading.Static && isFrequent)
        {
            fields.Contradiction("loading", Translate("a load of more than 10,000 cycles is not static"));
        }

        return new(
            fields.Optional("frequency", duty?.Frequency, Allow.AtMost)?.Upper,
            fields.Optional("velocity", duty?.Velocity, Allow.AtMost)?.Upper,
            LowEnd("yieldStress", duty?.YieldStress),
            LowEnd("enduranceLimit", duty?.EnduranceLimit),
            duty?.SteelGroup,
            duty?.Cycles
        )
        {
            Temperature = Temperatures.Read(fields, "temperature", duty?.Temperature),
            IsDynamic = duty?.Loading is { } stated
                ? stated == Loading.Dynamic
                : isFrequent || duty is { Frequency: not null, Cycles: null },
        };

        Figure? LowEnd(string field, Size? size)
        {
            var range = fields.Optional(field, size, Allow.AtLeast);
            Magnitude.ShearStress.Demand(fields, field, range, units, isKnownMetal: false);
            return Figure.Drawn(range is { } known ? new(known.Lower) : null);
        }
    }
}
