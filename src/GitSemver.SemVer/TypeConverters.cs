using System.ComponentModel;
using System.Globalization;

namespace GitSemver.SemVer;

internal sealed class SemanticVersionTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? SemanticVersion.Parse(text) : base.ConvertFrom(context, culture, value);
}

internal sealed class VersionRangeTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? VersionRange.Parse(text) : base.ConvertFrom(context, culture, value);

    public override object? ConvertTo(
        ITypeDescriptorContext? context,
        CultureInfo? culture,
        object? value,
        Type destinationType
    ) =>
        value is VersionRange range && destinationType == typeof(string)
            ? range.ToQualifiedString()
            : base.ConvertTo(context, culture, value, destinationType);
}
