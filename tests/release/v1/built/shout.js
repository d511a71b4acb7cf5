with (Spice.__plugin({"name":"shout","path":"shout","kind":"spice","callsItself":false}, {
})) {
DDH.shout.build = ({ data }) => ({ data: { title: `${data.title}!` } });

;
}
