// Draws the kit's charts, in an editor or a page, and keeps each to its output's width and the editor's theme.
window.supaCharts = (() => {
  const usualHeight = 450;

  // Each colour of the chart theme, and what stands for it on a dark page.
  const afterDark = [
    ["#22303c", "#dde3e8"],
    ["rgba(34,48,60,", "rgba(221,227,232,"],
    ["rgba(0,114,178,", "rgba(46,150,220,"],
    ["#e8ebee", "#363c43"],
    ["#aab2ba", "#69727b"],
    ["#d9eaf3", "#1f4257"],
  ];

  // Editors name their themes in different ways, but in all of them a dark one has light text.
  function isDark(target) {
    const [red, green, blue] = getComputedStyle(target).color.match(/[\d.]+/g)?.map(Number) ?? [0, 0, 0];
    return red + green + blue > 3 * 128;
  }

  function backdrop(element) {
    const colour = element ? getComputedStyle(element).backgroundColor : "#1e1e1e";
    return colour === "rgba(0, 0, 0, 0)" ? backdrop(element.parentElement) : colour;
  }

  // A copy, too, since Plotly writes into the figure that it is given.
  function themed(figure, paper) {
    const recolour = colour =>
      colour === "white" ? paper : afterDark.reduce((text, [light, dark]) => text.replace(light, dark), colour);
    const isColour = (key, value) => paper && key.endsWith("color") && typeof value === "string";
    return JSON.parse(JSON.stringify(figure), (key, value) => (isColour(key, value) ? recolour(value) : value));
  }

  const paperOf = target => (isDark(target) ? backdrop(target) : null);

  function paint(target) {
    const state = target.supaChart;
    state.paper = paperOf(target);
    state.width = target.clientWidth;
    const { data, layout } = themed(state.figure, state.paper);

    // Without a height of its own, the element would collapse when Plotly resizes the chart.
    target.style.height = `${layout.height ?? usualHeight}px`;
    Plotly.react(target, data, layout, state.config);
  }

  function refresh(target) {
    const state = target.supaChart;
    if (!state || target.clientWidth === 0) return;
    if (state.paper !== paperOf(target)) paint(target);
    if (state.width !== target.clientWidth) Plotly.Plots.resize(target);
    state.width = target.clientWidth;
  }

  const sizes = new ResizeObserver(changes => changes.forEach(change => refresh(change.target)));
  const themes = new MutationObserver(() => document.querySelectorAll(".supa-chart").forEach(refresh));

  function draw(target, figure, config) {
    if (!target.supaChart) target.replaceChildren();
    target.supaChart = { figure, config };
    paint(target);
    sizes.observe(target);
    themes.observe(document.body, { attributes: true });
  }

  function addScript(properties) {
    document.head.append(Object.assign(document.createElement("script"), properties));
  }

  // Loads plotly.js from the packed copy in the set-up cell's output.
  async function unpack(base64) {
    if (window.Plotly) return;
    const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    addScript({ text: await new Response(unpacked).text() });
  }

  // Loads it from where a link leads. Jupyter takes a moment to turn the link into the file's address.
  function follow(id, tries = 200) {
    if (window.Plotly) return;
    const link = document.getElementById(id);
    const isJupyter = document.getElementById("jupyter-config-data") !== null;
    if (link && (!isJupyter || link.getAttribute("href").includes("/files/"))) addScript({ src: link.href });
    else if (tries > 0) setTimeout(follow, 50, id, tries - 1);
  }

  return { draw, unpack, follow };
})();
