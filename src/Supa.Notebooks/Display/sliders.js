// Shows the chart and figures that belong to the sliders' position. All were worked out when the cell ran.
window.supaSliders = (target, { labels, views }, config) => {
  const inputs = [...target.querySelectorAll("input")];
  const chart = target.querySelector(".supa-chart");

  function show() {
    let position = 0;
    inputs.forEach((input, slider) => {
      const label = labels[slider][input.value];
      input.nextElementSibling.textContent = label;
      input.setAttribute("aria-valuetext", label);
      position = position * labels[slider].length + Number(input.value);
    });

    const { figure, html } = views[position];
    target.querySelector(".supa-figures").innerHTML = html;
    if (chart) chart.hidden = !figure;
    if (figure) supaCharts.draw(chart, figure, config);
  }

  for (const input of inputs) {
    input.disabled = false;
    input.addEventListener("input", show);

    // An editor would take the keys, and the focus, for moving between cells.
    for (const type of ["keydown", "mousedown", "focusin"]) input.addEventListener(type, event => event.stopPropagation());
  }
  show();
};
