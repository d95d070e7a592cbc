using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Supa.Tests;

/// <summary>A value of any type that is not null. It need not be fit to compute with.</summary>
/// <param name="text">Stands for every string. It is a path in a scratch folder, since some strings name files.</param>
internal sealed class StandIns(string text)
{
    public object? For(ParameterInfo parameter) =>
        parameter is { HasDefaultValue: true, DefaultValue: { } given } ? given : For(parameter.ParameterType);

    public object? For(Type type) =>
        type switch
        {
            _ when type == typeof(string) => text,
            _ when type == typeof(int) => 1,
            _ when type == typeof(double) => 0.5,
            { IsByRef: true } => null,
            { IsValueType: true } => Activator.CreateInstance(type),
            _ when IsCollection(type) => Collection(type),
            _ when type.IsAssignableTo(typeof(Delegate)) => Function(type),
            _ => Instance(type),
        };

    public static bool IsCollection(Type type) =>
        type.IsArray || (type.IsInterface && type.IsAssignableTo(typeof(IEnumerable)));

    // The real thing where it can be had by asking for nothing; otherwise one whose constructor has not run.
    private static object Instance(Type type)
    {
        var concrete = type.IsAbstract
            ? type.Assembly.GetTypes().First(other => !other.IsAbstract && other.IsAssignableTo(type))
            : type;
        return concrete.GetConstructor([])?.Invoke([]) ?? RuntimeHelpers.GetUninitializedObject(concrete);
    }

    private static Delegate Function(Type type)
    {
        var signature = type.GetMethod("Invoke")!;
        var parameters = signature.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType));
        return Expression
            .Lambda(type, Expression.Default(signature.ReturnType), parameters)
            .Compile(preferInterpretation: true);
    }

    // A collection of one item, of a kind that its owner can edit.
    private object Collection(Type type)
    {
        if (type.GenericTypeArguments is [var key, var value])
        {
            var entries = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(key, value))!;
            entries.Add(For(key)!, For(value));
            return entries;
        }

        var element = type.GetElementType() ?? type.GenericTypeArguments[0];
        var items = Array.CreateInstance(element, 1);
        items.SetValue(For(element), 0);
        return items;
    }
}
